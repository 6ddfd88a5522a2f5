// Uses the page as a reader would, then replaces it with a report between two snowmen.
{
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const byte = (offset) => document.querySelector(`[data-at="${offset}"]`);
  const field = (name) => all(".field").find((row) => row.firstChild.textContent === name);

  // The event goes to whatever is drawn there, so a covered or hidden element fails.
  const act = (type, element) => {
    element.scrollIntoView({ block: "center" });
    const { x, y, width, height } = element.getBoundingClientRect();
    const target = document.elementFromPoint(x + width / 2, y + height / 2);
    target.dispatchEvent(new MouseEvent(type, { bubbles: true }));
  };
  const state = () => ({
    bytes: all(".hex .lit").map((cell) => Number(cell.dataset.at)),
    fields: all(".field.lit .name").map((name) => name.textContent),
    readout: all(".entry", document.querySelector(".readout")).map((entry) =>
      all("span", entry).map((part) => part.textContent),
    ),
  });
  const pointAt = (element) => {
    act("mouseover", element);
    return state();
  };

  const found = {};
  try {
    found.byte = pointAt(byte(0x3a));
    found.revealedByClick = [field("h_active").checkVisibility()];
    act("click", byte(0x3a));
    found.revealedByClick.push(field("h_active").checkVisibility());
    found.field = pointAt(field("h_active"));
    field("year").dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
    found.focused = state();
    found.warning = all("#warnings li").map(pointAt)[0];
    found.bytesWithoutField = all("[data-at]")
      .filter((cell) => pointAt(cell).fields.length === 0)
      .map((cell) => cell.dataset.at);
    found.name = pointAt(byte(0x5f));
    found.digits = all("[data-at]").map((cell) => cell.textContent).join(" ");
    found.heading = document.querySelector("h1").textContent;
    found.title = document.title;
    found.foreignElements = all("script, img, s").map((element) => element.tagName);
    found.loaded = performance.getEntriesByType("resource").length;
  } catch (error) {
    found.error = String(error);
  }
  const report = JSON.stringify(found).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
  document.documentElement.textContent = `\u2603${report}\u2603`;
}
