/** The share of the screen above a table, which leaves room for its title. */
const ABOVE_TABLE = 0.12;

/**
 * Brings the row or cell that the address names into view, clear of the headings and the row's name. Browsers differ in how
 * they scroll to a place inside a box that scrolls too, and iOS 13 knows no `scroll-margin`.
 */
function showTarget(): void {
  const target = document.querySelector('.records :target');
  const box = target?.closest('.scroll');
  if (!target || !box) return;
  const [frame, place] = [box.getBoundingClientRect(), target.getBoundingClientRect()];
  box.scrollTop += place.top + place.height / 2 - (frame.top + frame.height / 2);

  const fixed = target.closest('tr')?.querySelector('.name') ?? target.closest('tr')?.firstElementChild;
  const left = fixed?.getBoundingClientRect().right ?? frame.left;
  const spare = Math.max(0, frame.right - left - place.width);
  box.scrollLeft = target.matches('tr, .name') ? 0 : box.scrollLeft + place.left - left - spare / 2;
  window.scrollBy(0, frame.top - window.innerHeight * ABOVE_TABLE);
}

window.addEventListener('hashchange', showTarget);
// The browser makes its own jump up to the end of loading, and a reader who comes back keeps their place.
window.addEventListener('load', () => {
  if (performance.navigation.type === performance.navigation.TYPE_NAVIGATE) showTarget();
});
