// Passes a launch on: it keeps a value with the platform or gets it back, where a frame may have no cookies, and sends a form.

import { element } from "./element.js";

const PATIENCE = 5000;

const form = element("relay", HTMLFormElement);
const { frame, origin, key, value, onward, otherwise } = form.dataset;

/**
 * What the platform answers, if it does.
 * @param {"lti.put_data" | "lti.get_data"} subject
 * @returns {Promise<{ value?: string } | null>}
 */
function askPlatform(subject) {
  const message_id = `${subject} ${key}`;
  return new Promise((done) => {
    window.addEventListener("message", ({ data, origin: sender }) => {
      if (sender === origin && data?.subject === `${subject}.response` && data.message_id === message_id) done(data.error ? null : data);
    });
    setTimeout(done, PATIENCE, null);
    try {
      const platform = window.parent === window ? window.opener : window.parent;
      (frame === "_parent" ? platform : platform.frames[frame ?? ""]).postMessage({ subject, message_id, key, value }, origin);
    } catch {
      done(null);
    }
  });
}

if (onward) {
  location.replace((await askPlatform("lti.put_data")) ? onward : (otherwise ?? onward));
} else {
  if (key) element("stored", HTMLInputElement).value = (await askPlatform("lti.get_data"))?.value ?? "";
  form.submit();
}
