// Lets federates that copy the standard's exception specifications compile under C++17 and later, which have
// dropped them. A `throw (...)` that lists one of the exceptions below, at any place, becomes
// `noexcept(false)`. Each specification of the ambassadors, of HLA 1.3's FedTime and of the encoding helpers
// lists one of them. Any other `throw (...)` stays as it is written.
//
// Define DEVSFED_KEEP_THROW to do without these macros.
#ifndef DEVSFED_EXCEPTION_SPECIFICATIONS_H
#define DEVSFED_EXCEPTION_SPECIFICATIONS_H

#if __cplusplus >= 201703L && !defined(DEVSFED_KEEP_THROW)
#pragma GCC system_header
#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif

// clang-format off

// None of these is ever made without arguments, so `Name()` occurs only in the probe below. There it
// becomes enough ones to fill the place that DEVSFED_PICK reads.
#define FederateInternalError(...) DEVSFED_NAMED_##__VA_OPT__(AND_MADE)(FederateInternalError, __VA_ARGS__)
#define RTIinternalError(...) DEVSFED_NAMED_##__VA_OPT__(AND_MADE)(RTIinternalError, __VA_ARGS__)
#define EncoderException(...) DEVSFED_NAMED_##__VA_OPT__(AND_MADE)(EncoderException, __VA_ARGS__)
#define InvalidFederationTime(...) DEVSFED_NAMED_##__VA_OPT__(AND_MADE)(InvalidFederationTime, __VA_ARGS__)
#define MemoryExhausted(...) DEVSFED_NAMED_##__VA_OPT__(AND_MADE)(MemoryExhausted, __VA_ARGS__)
#define DEVSFED_NAMED_AND_MADE(name, ...) name(__VA_ARGS__)
#define DEVSFED_NAMED_(...) , 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,

#define DEVSFED_PICK(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, answer, ...) answer
#define DEVSFED_PROBE(...) DEVSFED_PICK(__VA_ARGS__, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
#define DEVSFED_EACH(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...) \
  DEVSFED_PROBE(a() b() c() d() e() f() g() h() i() j() k() l() m() n() o() p())
#define DEVSFED_CHOOSE(answer) DEVSFED_CHOSEN(answer)
#define DEVSFED_CHOSEN(answer) DEVSFED_THROW_##answer
#define DEVSFED_THROW_0(...) throw(__VA_ARGS__)
#define DEVSFED_THROW_1(...) noexcept(false)
#define throw(...) DEVSFED_CHOOSE(DEVSFED_EACH(__VA_ARGS__, , , , , , , , , , , , , , , , ))(__VA_ARGS__)

// clang-format on

#ifdef __clang__
#pragma clang diagnostic pop
#endif
#endif
#endif
