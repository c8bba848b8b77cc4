// The functions of the ranlib library that models call. All draw from the running model's stream.
#pragma once

extern "C" {
long ignlgi();
float ranf();
float genunf(float low, float high);
long ignuin(long low, long high);
float snorm();
float gennor(float mean, float deviation);
float sexpo();
float genexp(float mean);
float sgamma(float shape);
float gengam(float rate, float shape);
float genchi(float degrees);
long ignpoi(float mean);
long ignbin(long trials, float chance);
/// Restarts the shared stream. It has no effect in a run with a seed.
void setall(long first, long second);
}
