// The exceptions of HLA 1.3 for the RTI's refusals.
#pragma once

#include <string_view>

#include "core/types.h"

namespace devsfed::hla13 {

/**
 * Throws the exception that 1.3 has for the refusal. `declared` names, with spaces between them, those that
 * the service may throw. Any other becomes an RTIinternalError, because it would end a federate that has
 * exception specifications.
 */
[[noreturn]] void raise(const Refusal& refusal, std::string_view declared);

}  // namespace devsfed::hla13
