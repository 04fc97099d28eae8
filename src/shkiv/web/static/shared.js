export function notify(text) {
  document.getElementById("notice").textContent = text;
}

// A click with a modifier key is the browser's own, to open a tab or save a link.
export function onPlainClick(selector, act) {
  document.addEventListener("click", (event) => {
    const target = event.target.closest(selector);
    const modified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!target || modified || event.defaultPrevented) return;
    event.preventDefault();
    act(target);
  });
}
