// For federates of HLA 1.3 and IEEE 1516-2010.
import { isException } from '../../hla/exceptions.js';
import type { Handle } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import type { Handlers } from './handlers.js';
import { supportServices as support } from './support.js';

export const QUALIFIED_LOOK_UPS: Partial<Handlers> = {
  getAttributeHandle: alsoQualified(support.getAttributeHandle, support.getObjectClassHandle),
  getParameterHandle: alsoQualified(support.getParameterHandle, support.getInteractionClassHandle),
};

type MemberLookUp = (federate: Federate, owner: Handle, name: string) => Handle;

/** OpenRTI's federates may write `Class.member`, with any class that has the same member. */
function alsoQualified(
  member: MemberLookUp,
  classNamed: (federate: Federate, name: string) => Handle,
): MemberLookUp {
  return (federate, owner, name) => {
    try {
      return member(federate, owner, name);
    } catch (error) {
      const dot = name.lastIndexOf('.');
      if (dot < 0 || !isException(error, 'NameNotFound')) throw error;
      const [className, own] = [name.slice(0, dot), name.slice(dot + 1)];
      const handle = member(federate, owner, own);
      if (handle !== member(federate, classNamed(federate, className), own)) throw error;
      return handle;
    }
  };
}
