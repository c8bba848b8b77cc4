// The name that SISO's dynamic link compatible API gives to fedtime.hh.
#include "fedtime.hh"
