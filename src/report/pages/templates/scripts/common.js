// What the practice page's scripts share. All HTML that they put into the page comes from the server's templates, which escape users' text.

/**
 * The server's reply. If there is none, `trouble` says why.
 * @template Reply
 * @param {string} path
 * @param {HTMLElement} trouble
 * @param {File | object} [content]
 * @returns {Promise<Reply | null>}
 */
export async function call(path, trouble, content) {
  const isFile = content instanceof File;
  const request = content && {
    method: "POST",
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? content : JSON.stringify(content),
  };
  try {
    const response = await fetch(`api/${path}`, request);
    const reply = await response.json();
    trouble.textContent = response.ok ? "" : reply.error;
    return response.ok ? reply : null;
  } catch {
    trouble.textContent = document.body.dataset.offline ?? "";
    return null;
  }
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
