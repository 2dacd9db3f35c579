/** Those of `wanted` that differ from the stored row, so that an update writes nothing that it only read. */
export function changedColumns<Columns extends object>(stored: NoInfer<Columns>, wanted: Columns): Partial<Columns> {
  const changed = Object.entries(wanted).filter(([column, value]) => value !== stored[column as keyof Columns]);
  return Object.fromEntries(changed) as Partial<Columns>;
}
