import { statusName } from '../labels/status.ts';
import { fill } from './dom.ts';
import { readersDay } from './today.ts';

/**
 * What a page marks with `data-valid-until` was valid when it was built. Once that day has passed, a tag is reworded
 * and anything else is replaced by the template inside it.
 */
export function correctStatuses(): void {
  const today = readersDay();
  for (const element of document.querySelectorAll<HTMLElement>('[data-valid-until]')) {
    if (today <= (element.dataset.validUntil ?? '')) continue;
    const expired = element.querySelector('template');
    if (expired) element.replaceWith(expired.content);
    else {
      element.classList.replace('valid', 'expired');
      fill(element, statusName('expired'));
    }
  }
  for (const element of document.querySelectorAll('[data-today]')) element.textContent = today;
  // Only now may the page claim to speak of today.
  document.documentElement.classList.add('dated');
}
