// Include this first in a file of Highway kernels, then define HWY_TARGET_INCLUDE and include
// <hwy/foreach_target.h> as Highway prescribes. Call a kernel as ONTO_DISPATCH(Name)(arguments).
//
// Highway's own dispatch lives in its shared library, which calibrates a timer when it is loaded.
// That would slow the start of every tool, so only its headers are used.
#pragma once

#if defined(__x86_64__)
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3_DL)
#define ONTO_DISPATCH(name)                                               \
  (::onto::vector_level() == ::onto::VectorLevel::kAvx512 ? &N_AVX3::name \
   : ::onto::vector_level() == ::onto::VectorLevel::kAvx2 ? &N_AVX2::name \
                                                          : &HWY_STATIC_DISPATCH(name))
#else
#define HWY_COMPILE_ONLY_STATIC
#define ONTO_DISPATCH(name) (&HWY_STATIC_DISPATCH(name))
#endif

#include "onto/base/vectors.h"
