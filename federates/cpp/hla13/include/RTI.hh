// The C++ API of HLA 1.3. Its names are in both RTI:: and rti13::.
#ifndef RTI_hh
#define RTI_hh

#include "RTIambServices.hh"
#include "federateAmbServices.hh"

#define HLA_SPECIFICATION_NAME "1.3"

namespace RTI = rti13;

#include <devsfed-exception-specifications.h>

#endif
