export { escapeMarkup } from '../../public-register/markup.ts';
