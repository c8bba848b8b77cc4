// What the other headers of the IEEE 1516.1-2010 API need to know about the compiler.
#ifndef RTI_SpecificConfig_h
#define RTI_SpecificConfig_h

#include <memory>

#define RTI_EXPORT __attribute__((visibility("default")))
#define RTI_EXPORT_FEDTIME RTI_EXPORT

// The standard's factories return std::auto_ptr, which also converts to std::unique_ptr and std::shared_ptr.
// libstdc++ has it under every C++ standard, and libc++ drops it from C++17 on. The two pointers are
// returned in the same way, so a federate may choose with -DRTI_UNIQUE_PTR=std::unique_ptr.
#ifndef RTI_UNIQUE_PTR
#if __cplusplus < 201703L || defined(_LIBCPP_ENABLE_CXX17_REMOVED_AUTO_PTR) || \
    (defined(__GLIBCXX__) && _GLIBCXX_USE_DEPRECATED)
#define RTI_UNIQUE_PTR std::auto_ptr
#else
#define RTI_UNIQUE_PTR std::unique_ptr
#endif
#endif

// These enclose declarations that name RTI_UNIQUE_PTR, so that the headers cause no warning.
#define RTI_BEGIN_AUTO_PTR \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wdeprecated-declarations\"")
#define RTI_END_AUTO_PTR _Pragma("GCC diagnostic pop")

// Federates written for other RTIs use these two in their overrides.
#ifndef RTI_THROW
#define RTI_THROW(...)
#endif
#ifndef RTI_NOEXCEPT
#if __cplusplus >= 201103L
#define RTI_NOEXCEPT noexcept
#else
#define RTI_NOEXCEPT throw()
#endif
#endif

#endif
