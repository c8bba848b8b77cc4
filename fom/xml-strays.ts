// Finds what an XML FOM holds in a place where no edition has it, and where the reader therefore does not look.
import { warn } from '../base/warnings.js';
import { SWITCH_NAMES } from './module.js';
import type { XmlElement } from './xml.js';

const DELIVERY = 'sharing dimensions transportation order space';

/**
 * The elements or XML attributes of each element; `*` marks those that may be repeated. An element that is not
 * listed here holds only text, or nothing that an RTI needs.
 */
const CONTENTS = new Map(
  Object.entries({
    objectModel: `objects* interactions* dimensions* time transportations* switches updateRates* dataTypes*
      routingSpace* modelIdentification* serviceUtilization* tags* synchronizations* copyright* changeLog*`,
    objects: 'objectClass*',
    objectClass: 'name sharing dimensions* space directedInteraction* attribute* objectClass*',
    directedInteraction: 'name sharing',
    attribute: `name dataType updateType updateCondition valueRequired ownership ${DELIVERY}`,
    interactions: 'interactionClass*',
    interactionClass: `name ${DELIVERY} parameter* interactionClass*`,
    parameter: 'name dataType',
    dimensions: 'dimension*',
    dimension: `name dataType upperBound normalization value inputDataTypes inputDataDescription
      outputDataSemantics`,
    routingSpace: 'name dimension*',
    time: 'timeStamp lookahead logicalTime logicalTimeInterval',
    timeStamp: 'dataType',
    logicalTime: 'dataType',
    transportations: 'transportation*',
    transportation: 'name reliable',
    switches: `${SWITCH_NAMES.join(' ')} automaticResignAction`,
    ...Object.fromEntries(SWITCH_NAMES.map((name) => [name, 'isEnabled'])),
    automaticResignAction: 'resignAction',
    updateRates: 'updateRate*',
    updateRate: 'name rate',
    dataTypes: `basicDataRepresentations* simpleDataTypes* referenceDataTypes* enumeratedDataTypes*
      arrayDataTypes* fixedRecordDataTypes* variantRecordDataTypes*`,
    basicDataRepresentations: 'basicData*',
    basicData: 'name size interpretation endian encoding',
    simpleDataTypes: 'simpleData*',
    simpleData: 'name representation units resolution accuracy',
    referenceDataTypes: 'referenceDataType*',
    referenceDataType: 'name representation referenceClass referencedAttribute',
    enumeratedDataTypes: 'enumeratedData*',
    enumeratedData: 'name representation enumerator*',
    enumerator: 'name value* values',
    arrayDataTypes: 'arrayData*',
    arrayData: 'name dataType cardinality encoding',
    fixedRecordDataTypes: 'fixedRecordData*',
    fixedRecordData: 'name encoding field*',
    field: 'name dataType',
    variantRecordDataTypes: 'variantRecordData*',
    variantRecordData: 'name discriminant dataType encoding alternative*',
    alternative: 'enumerator* name dataType',
  }).map(([tag, words]) => [tag, new Set(words.split(/\s+/))]),
);

const PROSE = /^(semantics|description|notes?|noteReferences|idtag|\w+Notes)$/;
/** These matter even in the midst of prose. */
const DEFINITION =
  /^(objectClass|interactionClass|attribute|parameter|(basic|simple|enumerated|array|\w+Record)Data)$/;

export function warnOfStrays(element: XmlElement, root = element): void {
  const known = CONTENTS.get(element.tag);
  const passedOver = `does not belong in <${element.tag}>, and is passed over`;
  for (const name of known && element !== root ? element.attributeNames : []) {
    if (!known!.has(name) && !known!.has(`${name}*`) && !PROSE.test(name))
      warn(element.place, `the XML attribute "${name}" ${passedOver}`);
  }
  const first = new Map<string, XmlElement>();
  for (const child of element.children) {
    const { tag, place } = child;
    const earlier = first.get(tag);
    first.set(tag, earlier ?? child);
    if (!known) {
      if (DEFINITION.test(tag)) warn(place, `<${tag}> ${passedOver}`);
      else if (!CONTENTS.has(tag)) warnOfStrays(child, root);
    } else if (known.has(tag) && earlier && (!child.text || child.text !== earlier.text))
      warn(place, `<${tag}> is given again in this <${element.tag}>: the first counts`);
    else if (known.has(tag) || known.has(`${tag}*`) || PROSE.test(tag)) warnOfStrays(child, root);
    // The schemas leave room for the elements of other namespaces.
    else if (!child.isForeignTo(root)) warn(place, `<${tag}> ${passedOver}`);
  }
}
