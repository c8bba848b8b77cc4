// The engine that a user's C++ atomics are linked into. Its one argument is the file that describes the
// model.
#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "../guard/guard.h"
#include "runs.h"

namespace {

int engineInput = -1;
int engineOutput = -1;

int openPipe(const char* variable, int flags, int otherwise) {
  const char* path = std::getenv(variable);
  return path ? open(path, flags | O_CLOEXEC) : fcntl(otherwise, F_DUPFD_CLOEXEC, 3);
}

/// Runs before the constructors of the models' globals, which may print or crash too.
__attribute__((constructor(101))) void takeOverProcess() {
  engineInput = openPipe("DEVSFED_PIPE_IN", O_RDONLY, STDIN_FILENO);
  engineOutput = openPipe("DEVSFED_PIPE_OUT", O_WRONLY, STDOUT_FILENO);
  dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
  devsfed::catchFailures();
}

}  // namespace

int main(int count, char** arguments) {
  using namespace devsfed;
  try {
    if (count != 2) throw InputError("this engine is started by devsfed simulate or devsfed run");
    if (engineInput < 0 || engineOutput < 0) throw std::runtime_error("cannot open the engine's pipes");
    if (arguments[1] == std::string("--types")) {
      writeAll(engineOutput, listTypes());
      _exit(0);
    }
    // Never destroyed, as the report of a failure needs them, even from within exit().
    const Description& model = *new Description(readDescription(arguments[1]));
    Engine& engine = *new Engine(model);
    if (model.stop) {
      runAlone(engine, model, engineOutput);
    } else {
      serve(engine, model.isPart, engineInput, engineOutput);
    }
  } catch (...) {
    failWithCurrentException();
  }
  expectExit();
}
