/* Random numbers that are the same on every machine: SplitMix64 (Steele, Lea and Flood, 2014).
 *
 * A piece of work never shares a generator with another. It derives a seed of its own from its
 * parent's seed and its number, so its result does not depend on who ran before it, or on which
 * thread.
 */

#pragma once

#include <glib.h>

#define CMZ_GOLDEN_GAMMA G_GUINT64_CONSTANT (0x9e3779b97f4a7c15)

/* Start one with `CmzRandom random = { .state = seed };`. */
typedef struct
{
  guint64 state;
} CmzRandom;

/* The seed for the user's @text. Each @purpose gets an unrelated one from the same text. */
guint64 cmz_seed_from_text (const char *text, const char *purpose);

/* A short fresh seed text, for a user who gave none. It is interned, as all seed texts in
 * settings are, so that settings can be copied by assignment and compared by pointer. */
const char *cmz_seed_choose (void);

/* A bijection under which every bit of the input moves every bit of the output. */
static inline guint64
cmz_mix (guint64 z)
{
  z = (z ^ (z >> 30)) * G_GUINT64_CONSTANT (0xbf58476d1ce4e5b9);
  z = (z ^ (z >> 27)) * G_GUINT64_CONSTANT (0x94d049bb133111eb);
  return z ^ (z >> 31);
}

/* Returns the seed of the independent stream that has the number @stream under @seed. */
static inline guint64
cmz_seed_derive (guint64 seed, guint64 stream)
{
  return cmz_mix (cmz_mix (seed + CMZ_GOLDEN_GAMMA) ^ (stream * CMZ_GOLDEN_GAMMA));
}

static inline guint64
cmz_random_next (CmzRandom *random)
{
  random->state += CMZ_GOLDEN_GAMMA;
  return cmz_mix (random->state);
}

/* Uniform in [0, @bound), without bias (Lemire, 2019). @bound is not 0. */
static inline guint32
cmz_random_below (CmzRandom *random, guint32 bound)
{
  for (;;)
    {
      guint64 product = (cmz_random_next (random) >> 32) * bound;
      guint32 low = (guint32) product;

      if (G_LIKELY (low >= bound) || low >= -bound % bound)
        return product >> 32;
    }
}

/* Uniform in [0, 1). */
static inline double
cmz_random_fraction (CmzRandom *random)
{
  return (double) (gint64) (cmz_random_next (random) >> 11) * 0x1p-53;
}

/* Removes a random one of the first *@n items, and returns it. */
static inline guint32
cmz_random_take (CmzRandom *random, guint32 *items, guint *n)
{
  guint i = cmz_random_below (random, *n);
  guint32 item = items[i];

  items[i] = items[--*n];
  return item;
}
