import type { Picture } from '../records/photos/picture.ts';
import type { SealArea } from './seal-area.ts';

export type Align = 'left' | 'centre' | 'right';

/** `label` names its neighbours, `alert` is a result that is not a pass, and `note` is small print. */
export type Look = 'plain' | 'label' | 'strong' | 'alert' | 'note' | 'verdict';

export interface TableCell {
  text: string;
  look?: Look;
  /** Without this, the cell is aligned as its column is. */
  align?: Align;
  /** The cell is this many columns wide. */
  span?: number;
  /** It joins the cell above when both have the same key, and is repeated after a page break. */
  merge?: string;
  /** No rule parts it from the cell above. */
  open?: boolean;
  /** Most of the cell is kept clear for a seal or a signature, so its text must be a few words. */
  reserve?: SealArea['purpose'];
}

export interface TableRow {
  cells: TableCell[];
  minHeight?: number;
  keepWithNext?: boolean;
}

export interface Table {
  kind: 'table';
  /** It stays on the page of the last rows of the table before it. */
  keepWithPrevious?: boolean;
  caption?: string;
  /** `share` is relative to the other columns'. */
  columns: { share: number; align: Align }[];
  /** These rows are repeated on every page. */
  head: TableRow[];
  rows: TableRow[];
  /** `form` is roomier than `data`, and `dense` is for readings. */
  density: 'form' | 'data' | 'dense';
}

export interface Heading {
  kind: 'heading';
  level: 1 | 2;
  text: string;
  newPage?: boolean;
}

export interface Paragraph {
  kind: 'paragraph';
  text: string;
  look?: 'note' | 'end';
}

export interface Gallery {
  kind: 'gallery';
  figures: { caption: string; picture: Picture }[];
}

/** Blocks hold what a report says, apart from how it is laid out. */
export type Block = Heading | Paragraph | Table | Gallery;

/** A field is a name and its value, on a cover or a certificate. */
export interface Field {
  label: string;
  value: string;
}

/** These texts together do not fit in their place on a cover or a certificate, even in the smallest type. */
export interface TooLong {
  tooLong: string[];
}

/** A document cannot be printed when a text is too long, or when the font lacks some of its characters. */
export type Unprintable = TooLong | { lacking: string[] };
