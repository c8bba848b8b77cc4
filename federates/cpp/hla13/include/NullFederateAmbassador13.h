// The name that SISO's dynamic link compatible API gives to NullFederateAmbassador.hh.
#include "NullFederateAmbassador.hh"
