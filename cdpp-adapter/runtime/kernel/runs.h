// The two ways to run a model.
#pragma once

#include "engine.h"

namespace devsfed {

/// Speaks the engine protocol on these descriptors, until Done or the end of the input.
void serve(Engine& engine, bool isPart, int input, int output);

/// Runs the description's events up to its stop time. Each output is a line: seconds, port and value.
void runAlone(Engine& engine, const Description& model, int output);

}  // namespace devsfed
