/* Hash tables for searches. GHashTable will not do: a search of a small map takes about a
 * microsecond, so its tables must be emptied in constant time and allocate nothing once warm.
 *
 * The caller provides each struct, and releases its memory with its clear function. Returned
 * pointers point into the table, and are never NULL.
 */

#pragma once

#include "alias/set.h"
#include "maze/base/random.h"

#define CMZ_INDEX_NEW G_MAXUINT32

typedef struct
{
  guint64 key;
  guint32 value;
  guint32 epoch; /* the slot is in use only if this equals the table's epoch */
} CmzSlot;

/* From 64-bit keys to 32-bit values. Start it as zeros, and reset it before use. */
typedef struct
{
  CmzSlot *slots;
  guint bits;
  guint used;
  guint32 epoch;
} CmzIndex;

void cmz_index_reset (CmzIndex *index);
void cmz_index_clear (CmzIndex *index);
void cmz_index_grow (CmzIndex *index);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CmzIndex, cmz_index_clear)

/* The value of @key, which is added as CMZ_INDEX_NEW if it was missing. The pointer holds until the
 * next look-up. */
static inline guint32 *
cmz_index_look_up (CmzIndex *index, guint64 key)
{
  if (G_UNLIKELY (index->used >> (index->bits - 1)))
    cmz_index_grow (index);

  const gsize mask = ((gsize) 1 << index->bits) - 1;
  for (gsize i = ((key ^ key >> 29) * CMZ_GOLDEN_GAMMA) >> (64 - index->bits);; i = (i + 1) & mask)
    {
      CmzSlot *slot = &index->slots[i];

      if (slot->epoch != index->epoch)
        {
          *slot = (CmzSlot){ .key = key, .value = CMZ_INDEX_NEW, .epoch = index->epoch };
          index->used++;
        }
      if (slot->key == key)
        return &slot->value;
    }
}

/* Gives each distinct set of aliases a small number, so that a state is a few integers however
 * many aliases there are. Start it as zeros, and reset it before use. */
typedef struct
{
  CmzIndex index;
  guint64 *data;
  gsize capacity; /* in words */
  guint words;
  guint n_sets;
} CmzSetPool;

#define CMZ_EMPTY_SET 0

void cmz_set_pool_reset (CmzSetPool *pool, guint words);
void cmz_set_pool_clear (CmzSetPool *pool);
guint cmz_set_pool_add (CmzSetPool *pool, const guint64 *set);
/* The number of set @id less the aliases in @gone. */
guint cmz_set_pool_subtract (CmzSetPool *pool, guint id, const guint64 *gone);

/* The pointer holds until a set is added. */
static inline const guint64 *
cmz_set_pool_get (const CmzSetPool *pool, guint id)
{
  return pool->data + (gsize) id * pool->words;
}
