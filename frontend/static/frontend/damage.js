// Shows the fields of the chosen type of damage. Those of the other types keep what was typed.
{
  const show = (select) => {
    for (const fields of select.closest("[data-tagged]").querySelectorAll("[data-for-tag]")) {
      fields.hidden = fields.dataset.forTag !== select.value;
    }
  };
  document.addEventListener("change", ({ target }) => target.matches("[data-tag]") && show(target));
  // A browser may restore a choice when it returns to the page.
  window.addEventListener("pageshow", () => document.querySelectorAll("[data-tag]").forEach(show));
}
