/** Whatever acts on a single click. The cells of the grid and text fields are not among these. */
const BUTTONS = "button, a, summary, label, [role=button], input[type=checkbox], input[type=radio]";

const MOUSE_EVENTS = ["mousedown", "mouseup", "click", "dblclick"] as const;

/**
 * Makes a double click count as one click on every button of the page, and returns a function that ends this.
 *
 * The browser numbers the clicks that follow each other quickly in one place, by the user's own double-click speed. It
 * goes on counting when the first click has put something else under the pointer, such as the answer to the next
 * question. So the later clicks are dropped if either they or the first one are on a button. A key press has no number.
 */
export function ignoreRepeatedClicks(): () => void {
  let beganOnButton = false;
  const dropIfRepeated = (event: MouseEvent): void => {
    const isOnButton = event.target instanceof Element && event.target.closest(BUTTONS) !== null;
    if (event.type === "mousedown" && event.detail === 1) beganOnButton = isOnButton;
    if (event.detail > 1 && (beganOnButton || isOnButton)) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  const listening = new AbortController();
  for (const type of MOUSE_EVENTS) addEventListener(type, dropIfRepeated, { capture: true, signal: listening.signal });
  return () => listening.abort();
}
