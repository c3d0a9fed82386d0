#include "alias/search/index.h"

#define FIRST_BITS 10

void
cmz_index_clear (CmzIndex *index)
{
  g_clear_pointer (&index->slots, g_free);
}

void
cmz_index_reset (CmzIndex *index)
{
  if (index->slots == NULL || index->epoch == G_MAXUINT32)
    {
      cmz_index_clear (index);
      *index = (CmzIndex){ .slots = g_new0 (CmzSlot, 1 << FIRST_BITS), .bits = FIRST_BITS };
    }
  index->epoch++;
  index->used = 0;
}

void
cmz_index_grow (CmzIndex *index)
{
  g_autofree CmzSlot *old = index->slots;
  const gsize n_old = (gsize) 1 << index->bits;

  index->slots = g_new0 (CmzSlot, 2 * n_old);
  index->bits++;
  index->used = 0;
  for (gsize i = 0; i < n_old; i++)
    if (old[i].epoch == index->epoch)
      *cmz_index_look_up (index, old[i].key) = old[i].value;
}

void
cmz_set_pool_reset (CmzSetPool *pool, guint words)
{
  static const CmzSet empty;

  cmz_index_reset (&pool->index);
  pool->words = words;
  pool->n_sets = 0;
  cmz_set_pool_add (pool, empty);
}

void
cmz_set_pool_clear (CmzSetPool *pool)
{
  cmz_index_clear (&pool->index);
  g_clear_pointer (&pool->data, g_free);
  pool->capacity = 0;
}

static guint
append (CmzSetPool *pool, const guint64 *set)
{
  const gsize used = (gsize) pool->n_sets * pool->words;

  if (used + pool->words > pool->capacity)
    {
      pool->capacity = 2 * (used + CMZ_MAX_SET_WORDS);
      pool->data = g_renew (guint64, pool->data, pool->capacity);
    }
  cmz_set_copy (pool->data + used, set, pool->words);
  return pool->n_sets++;
}

guint
cmz_set_pool_add (CmzSetPool *pool, const guint64 *set)
{
  guint64 key = set[0];

  for (guint i = 1; i < pool->words; i++)
    key = cmz_mix (key) ^ set[i];

  /* A set of one word is its own key. Longer sets can collide, and then the later one takes the
   * next free key. */
  for (;; key++)
    {
      guint32 *id = cmz_index_look_up (&pool->index, key);

      if (*id == CMZ_INDEX_NEW)
        return *id = append (pool, set);
      if (pool->words == 1
          || memcmp (cmz_set_pool_get (pool, *id), set, pool->words * sizeof *set) == 0)
        return *id;
    }
}

guint
cmz_set_pool_subtract (CmzSetPool *pool, guint id, const guint64 *gone)
{
  CmzSet rest;

  cmz_set_subtract (rest, cmz_set_pool_get (pool, id), gone, pool->words);
  return cmz_set_pool_add (pool, rest);
}
