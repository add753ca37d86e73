// The buttons for ticked rows work only once there are any.
{
  const ticks = [...document.querySelectorAll("input[name=bridge][type=checkbox]")];
  const all = document.getElementById("tick-all");
  const sheet = document.getElementById("stock-sheet");
  const wholeSheet = sheet.href;
  const update = () => {
    const count = ticks.filter((tick) => tick.checked).length;
    for (const button of document.querySelectorAll("[data-needs-ticks]")) button.disabled = !count;
    // The export at the top honours the ticks too.
    sheet.href = wholeSheet;
    if (count) sheet.search = new URLSearchParams(new FormData(all.form));
    all.checked = count === ticks.length;
    all.indeterminate = count > 0 && !all.checked;
  };
  all.addEventListener("change", () => {
    for (const tick of ticks) tick.checked = all.checked;
  });
  document.addEventListener("change", update);
  update();
}
