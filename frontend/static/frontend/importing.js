// Says that the server is at work once a form has been sent, and takes it back on coming back to the page.
const showWaiting = (waits) => {
  for (const note of document.querySelectorAll("[data-waiting]")) note.hidden = !waits;
};
document.querySelector("form[data-waits]").addEventListener("submit", () => showWaiting(true));
window.addEventListener("pageshow", () => showWaiting(false));
