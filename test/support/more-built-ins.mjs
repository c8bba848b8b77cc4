/** What a later release might do: new built-in names of each kind, in front of the old ones. */
export function addBuiltIns({ objectClasses: [objects], interactionClasses: [interactions], dimensions }) {
  const member = () => ({ name: 'HLAnovelty', dataType: 'HLAcount' });
  objects.subclasses[0].subclasses[0].attributes.unshift(member());
  objects.subclasses.unshift({ name: 'HLAnewObject', attributes: [member()], subclasses: [] });
  interactions.subclasses[0].subclasses[0].parameters.unshift(member());
  interactions.subclasses.unshift({ name: 'HLAnewInteraction', parameters: [member()], subclasses: [] });
  dimensions.unshift({ name: 'HLAnewDimension', upperBound: 2 });
}
