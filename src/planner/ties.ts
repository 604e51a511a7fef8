/** @deprecated Use ./relationships. */
export { type PersonMarks as Marks, marksOf, relationshipsOf as tiesOf } from "./relationships";
