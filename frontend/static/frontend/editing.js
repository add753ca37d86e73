// The behaviour of the forms for a bridge. The server reads, checks and draws; this only moves the focus and marks.
{
  const form = document.querySelector("[data-editing]");
  const unreachable = form.querySelector("[data-unreachable]");
  let unsaved = "unsaved" in form.dataset;
  let changedSinceTrial = false;

  const markTrial = () => form.querySelector("[data-outdated]")?.toggleAttribute("hidden", !changedSinceTrial);
  const changed = () => {
    unsaved = changedSinceTrial = true;
    markTrial();
  };
  form.addEventListener("input", changed);
  document.body.addEventListener("rows-changed", changed);
  form.addEventListener("submit", () => (unsaved = false));
  window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  // Signing in again in another tab renews the token, and the form would be refused with the old one.
  window.addEventListener("focus", () => {
    const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/);
    if (token) form.elements.csrfmiddlewaretoken.value = token[1];
  });

  document.addEventListener("click", (event) => {
    if (event.target.matches("[data-close-trial]")) {
      document.getElementById("trial").replaceChildren();
    }
    const place = event.target.matches("[data-fault]") && document.getElementById(event.target.hash.slice(1));
    if (place) {
      event.preventDefault();
      unfold(place);
      place.scrollIntoView({ block: "center" });
      (place.matches("[name]") ? place : place.querySelector("input:not([type=hidden]), select, button"))?.focus();
    }
  });

  const unfold = (element) => {
    for (let part = element.closest("details"); part; part = part.parentElement.closest("details")) {
      part.open = true;
    }
  };

  // Puts each error of a summary at its field, in place of the earlier ones.
  const markFaults = (summary) => {
    form.querySelectorAll("[data-errors]").forEach((each) => each.remove());
    for (const input of form.querySelectorAll(".is-invalid")) {
      input.classList.remove("is-invalid");
      input.removeAttribute("aria-invalid");
    }
    for (const link of summary.querySelectorAll("[data-fault]")) {
      const place = document.getElementById(link.hash.slice(1));
      if (!place) continue;
      const message = document.createElement("div");
      Object.assign(message, { id: `${place.id}_error`, className: "small text-danger" });
      message.textContent = `✗ ${link.dataset.fault}`;
      message.dataset.errors = "";
      if (place.matches("[name]")) {
        place.classList.add("is-invalid");
        place.setAttribute("aria-invalid", "true");
        (place.closest(".input-group") ?? place).after(message);
      } else {
        (place.matches("tr") ? place.lastElementChild : place).prepend(message);
      }
    }
  };

  form.addEventListener("htmx:beforeRequest", ({ detail }) => {
    if (detail.target.matches("#trial")) changedSinceTrial = false;
    // What was typed into a list while the server renews it would be lost.
    if (detail.target.matches("[data-rows]")) detail.target.inert = true;
  });
  form.addEventListener("htmx:beforeSwap", ({ detail }) => {
    // After the session has ended, the answer is the page to sign in.
    const isRedirected = new URL(detail.xhr.responseURL).pathname !== detail.requestConfig.path;
    if (isRedirected) Object.assign(detail, { shouldSwap: false, isError: true });
  });
  form.addEventListener("htmx:afterRequest", ({ detail }) => {
    detail.target.inert = false;
    unreachable.hidden = Boolean(detail.successful);
  });
  form.addEventListener("htmx:afterSettle", ({ target }) => {
    if (target.matches("#sketch")) markFaults(target);
    if (target.matches("#trial")) {
      markTrial();
      target.closest("aside").scrollTop = 0;
      // Below a drawing, the result is in sight only once their column has reached the top.
      const drawing = form.querySelector(".viewer.is-showing");
      if (drawing) scrollBy(0, Math.max(0, drawing.parentElement.getBoundingClientRect().top));
    }
    // Whoever has already entered a field of the renewed list keeps it.
    if (target.matches("[data-rows]") && !target.querySelector(":is(input, select, textarea):focus")) {
      const first = target.querySelector("[data-new-row] :is(input:not([type=hidden]), select, textarea)");
      (first ?? [...target.querySelectorAll("[data-add]")].pop())?.focus();
    }
  });
}
