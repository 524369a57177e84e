/**
 * Added to a page that a command opens in a browser of its own: has the player make a file, and posts it back.
 * @param {string} what
 * @param {BodyInit} body
 */
const post = (what, body) => fetch(what, { method: "POST", body });

addEventListener("error", ({ message }) => post("failed", message));
addEventListener("flowreel", async (event) => {
  let told = -1;
  /** @param {number} share */
  const progress = async (share) => {
    if (performance.now() - told < 200) return;
    told = performance.now();
    await post("progress", String(share));
  };
  try {
    const make = /** @type {CustomEvent} */ (event).detail;
    const { file, warnings } = await make(document.getElementById("order")?.dataset.format, progress);
    for (const warning of warnings) await post("warning", warning);
    await post("file", file);
  } catch (error) {
    await post("failed", error instanceof Error ? error.message : String(error));
  }
  close();
});

export {};
