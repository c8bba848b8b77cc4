// Works on one job at a time. Job n takes n seconds.
#include "devsfed.hpp"

int main() {
  double job = 0;
  double finish = devsfed::never;

  devsfed::serve_bags([&] { return finish; }, [&](double) { devsfed::output("finished", job); },
                      [&](double now, const devsfed::Bag& bag) {
                        if (now == finish) finish = devsfed::never;
                        if (bag.empty() || finish != devsfed::never) return;
                        job = bag.front().number();
                        finish = now + job;
                      });
}
