export { Converter } from 'opencc-js/t2cn';
