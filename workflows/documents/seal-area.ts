/** A rectangle on a page, in points from its bottom left corner, as a PDF gives one. Pages count from 1. */
export interface Area {
  page: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** This is paper that a document keeps clear for the station's seal, or for the signature of one of a report's signers. */
export interface SealArea extends Area {
  purpose: 'seal' | 'lead' | 'reviewer' | 'approver';
}
