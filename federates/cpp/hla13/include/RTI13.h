// The name that SISO's dynamic link compatible API gives to RTI.hh.
#include "RTI.hh"
