// What the practice page's scripts share. All HTML that they put into the page comes from the server's templates, which escape users' text.

/** Within an LMS, the token of the session. The tab keeps it for a reload, if the browser lets it. */
export const token = (() => {
  const given = document.body.dataset.token;
  try {
    if (given) sessionStorage.setItem("cfgrade-token", given);
    if (given) history.replaceState(null, "", "work");
    return given === "" ? (sessionStorage.getItem("cfgrade-token") ?? "") : given;
  } catch {
    return given;
  }
})();

/** Whose variants and drafts are shown. */
export const asker = { student: "" };

const PATIENCE = 90_000;

/**
 * The server's reply. If there is none, `trouble` says why, and `onAway` is called if it may be worth asking again.
 * @template Reply
 * @param {string} path
 * @param {HTMLElement} trouble
 * @param {File | object} [content]
 * @param {() => void} [onAway]
 * @returns {Promise<Reply | null>}
 */
export async function call(path, trouble, content, onAway) {
  const isFile = content instanceof File;
  const headers = new Headers(token ? { Authorization: `Bearer ${token}` } : {});
  if (content) headers.set("Content-Type", isFile ? "application/octet-stream" : "application/json");
  const request = content && { method: "POST", body: isFile ? content : JSON.stringify(content) };
  const query = asker.student && !token ? `?student=${encodeURIComponent(asker.student)}` : "";
  try {
    const response = await fetch(`api/${path}${query}`, { ...request, headers, signal: AbortSignal.timeout(PATIENCE) });
    const reply = await response.json();
    trouble.textContent = response.ok ? "" : reply.error.replaceAll("`", "");
    if (response.headers.has("Retry-After")) onAway?.();
    return response.ok ? reply : null;
  } catch {
    trouble.textContent = document.body.dataset.offline ?? "";
    onAway?.();
    return null;
  }
}

/**
 * A text for each name. A browser may refuse to store anything, and the page still has to work.
 * @param {string} prefix
 */
export function stored(prefix) {
  /** @type {Map<string, string>} */
  const refused = new Map();
  return {
    /** @param {string} name */
    get(name) { try { return refused.get(name) ?? localStorage.getItem(prefix + name) ?? ""; } catch { return ""; } },
    /** @param {string} name @param {string} text */
    set(name, text) { try { localStorage.setItem(prefix + name, text); refused.delete(name); } catch { refused.set(name, text); } },
  };
}

/**
 * Lets a button choose a file, and an area take one that is dropped.
 * @param {{ button: HTMLElement, input: HTMLInputElement, area: HTMLElement }} controls
 * @param {(file: File) => Promise<void>} take
 */
export function offerFile({ button, input, area }, take) {
  button.onclick = () => input.click();
  input.onchange = async () => {
    if (input.files?.[0]) await take(input.files[0]);
    input.value = "";
  };
  area.ondragover = (event) => event.preventDefault();
  area.ondrop = async (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    await take(file);
  };
}
