// Shows a page of a document, to zoom and pan. The server draws it: once whole, and in tiles for a close look.
{
  const viewer = document.querySelector("[data-viewer]");
  const [choice, pageInput, frame, sheet, status] = ["select", "input", ".viewer-window", ".viewer-sheet", "[role=status]"].map(
    (selector) => viewer.querySelector(selector),
  );
  const STEP = 1.5;
  const MOST_SCALE = 3;
  // By the address of a page, so that going back to it finds the same place.
  const views = new Map();
  const pointers = new Map();
  // `view` holds the point of the page in the middle of the frame, the scale, the angle, and whether all of it shows.
  let address, view, whole, tiles;

  const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
  const say = (text) => Object.assign(status, { textContent: text, hidden: !text });
  // The size of the frame along the page's own axes.
  const reach = () => (view.angle % 180 ? [frame.clientHeight, frame.clientWidth] : [frame.clientWidth, frame.clientHeight]);
  const fittingScale = () => Math.min(reach()[0] / whole.width, reach()[1] / whole.height);

  const place = (picture) => {
    const image = Object.assign(new Image(), { src: picture.url, alt: "" });
    for (const side of ["left", "top", "width", "height"]) image.style[side] = `${picture[side]}px`;
    image.addEventListener("error", () => image.isConnected && say(viewer.dataset.failed));
    return sheet.appendChild(image);
  };

  const draw = () => {
    if (!view) return;
    const least = fittingScale();
    if (view.isWhole || view.scale < least) view.scale = least;
    const [halfWidth, halfHeight] = reach().map((length) => length / 2 / view.scale);
    const within = (at, half, length) => (2 * half < length ? clamp(at, half, length - half) : length / 2);
    view.x = within(view.x, halfWidth, whole.width);
    view.y = within(view.y, halfHeight, whole.height);
    sheet.style.transform = `rotate(${view.angle}deg) scale(${view.scale}) translate(${-view.x}px, ${-view.y}px)`;
    // Only the tiles in sight are loaded, and only once the whole picture has too few pixels.
    const isClose = whole.image.naturalWidth && view.scale * whole.width * devicePixelRatio > whole.image.naturalWidth;
    for (const tile of tiles) {
      const isInSight =
        Math.abs(tile.left + tile.width / 2 - view.x) < halfWidth + tile.width / 2 &&
        Math.abs(tile.top + tile.height / 2 - view.y) < halfHeight + tile.height / 2;
      if (isClose && isInSight) tile.image ??= place(tile);
      if (tile.image) tile.image.hidden = !(isClose && isInSight);
    }
  };

  // Moves the middle by a distance on the screen.
  const shift = (right, down) => {
    const { x, y } = new DOMMatrix().rotate(-view.angle).transformPoint({ x: right, y: down });
    view.x += x / view.scale;
    view.y += y / view.scale;
  };
  const pan = (right, down) => {
    shift(right, down);
    draw();
  };
  // What lies under the pointer stays there.
  const zoom = (factor, pointer) => {
    const box = frame.getBoundingClientRect();
    const [right, down] = pointer ? [pointer.clientX - box.x - box.width / 2, pointer.clientY - box.y - box.height / 2] : [0, 0];
    shift(right, down);
    view.scale = Math.max(Math.min(view.scale * factor, MOST_SCALE), fittingScale());
    view.isWhole = view.scale === fittingScale();
    pan(-right, -down);
  };

  const show = async (wanted) => {
    const { pageCount = 1, firstPage, file } = choice.selectedOptions[0].dataset;
    pageInput.value = clamp(parseInt(wanted) || 1, 1, pageCount);
    viewer.classList.toggle("is-showing", Boolean(firstPage));
    viewer.querySelector("[data-paging]").hidden = pageCount < 2;
    viewer.querySelector("[data-of]").textContent = `/ ${pageCount}`;
    sheet.replaceChildren();
    view = null;
    const asked = (address = firstPage?.replace(/1\/$/, `${pageInput.value}/`));
    if (!asked) return;
    viewer.querySelector("[download]").href = file;
    say(viewer.dataset.loading);
    const { pictures, message } = await fetch(asked)
      .then((answer) => answer.json())
      .catch(() => ({ pictures: [], message: viewer.dataset.failed }));
    if (asked !== address) return;
    say(message);
    if (message) return;
    [whole, ...tiles] = pictures;
    sheet.replaceChildren();
    whole.image = place(whole);
    whole.image.addEventListener("load", draw);
    views.set(asked, (view = views.get(asked) ?? { x: 0, y: 0, scale: 0, angle: 0, isWhole: true }));
    draw();
  };

  const moves = {
    larger: () => zoom(STEP),
    smaller: () => zoom(1 / STEP),
    fit: () => zoom(0),
    turn: () => {
      view.angle = (view.angle + 90) % 360;
      draw();
    },
    "+": () => zoom(STEP),
    "-": () => zoom(1 / STEP),
    ArrowLeft: () => pan(-80, 0),
    ArrowRight: () => pan(80, 0),
    ArrowUp: () => pan(0, -80),
    ArrowDown: () => pan(0, 80),
  };
  viewer.addEventListener("click", ({ target }) => {
    const pages = { back: -1, forward: 1 }[target.dataset.do];
    if (pages) show(Number(pageInput.value) + pages);
    else if (view) moves[target.dataset.do]?.();
  });
  // Within a form, looking at a drawing is no edit, and the enter key must not send the form.
  viewer.addEventListener("input", (event) => event.stopPropagation());
  choice.addEventListener("change", () => show(1));
  pageInput.addEventListener("change", () => show(pageInput.value));
  pageInput.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    show(pageInput.value);
  });

  frame.addEventListener("keydown", (event) => {
    if (!view || !moves[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    moves[event.key]();
  });
  frame.addEventListener("wheel", (event) => {
    if (!view) return;
    event.preventDefault();
    zoom(STEP ** (-clamp(event.deltaY, -100, 100) / 100), event);
  });
  frame.addEventListener("dblclick", (event) => view && zoom(STEP ** 2, event));
  frame.addEventListener("pointerdown", (event) => {
    frame.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  });
  frame.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  frame.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last || !view) return;
    pointers.set(event.pointerId, event);
    const other = [...pointers.values()].find((each) => each !== event);
    const apart = (finger) => Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY) || 1;
    if (other) zoom(apart(event) / apart(last), other);
    else pan(last.clientX - event.clientX, last.clientY - event.clientY);
  });
  new ResizeObserver(draw).observe(frame);
  show(pageInput.value);
}
