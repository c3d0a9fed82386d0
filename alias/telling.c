#include "alias/telling.h"

/* Writes one alias's bit for every node, into words that lie @step apart. */
static void
mark (CmzTelling *telling, guint alias, guint64 *column, gsize step)
{
  const CmzGraph *graph = telling->graph;
  const CmzMap *map = telling->aliases[alias];
  const CmzNode *nodes = graph->nodes;
  const guint n_nodes = graph->n_nodes;
  const guint64 bit = G_GUINT64_CONSTANT (1) << (alias % 64);
  /* Nearly all aliases have the real map's frame, and then the stored cells can be compared. */
  const gboolean same_frame = cmz_map_same_frame (graph->real, map);
  guint64 anywhere = 0;

  for (guint node = 0; node < n_nodes; node++)
    {
      gboolean differs =
          same_frame && nodes[node].report != CMZ_REPORT_END
              ? (map->cells[nodes[node].cell] & CMZ_CELL_REPORT) != nodes[node].report
              : cmz_graph_report (graph, map, node) != nodes[node].report;
      guint64 value = -(guint64) differs & bit;

      column[node * step] = (column[node * step] & ~bit) | value;
      anywhere |= value;
    }
  telling->tellable[alias / 64] = (telling->tellable[alias / 64] & ~bit) | anywhere;
}

CmzTelling *
cmz_telling_new (const CmzGraph *graph, const CmzMap *const *aliases, guint n_aliases)
{
  g_return_val_if_fail (n_aliases <= CMZ_MAX_ALIASES, NULL);

  CmzTelling *telling = g_new0 (CmzTelling, 1);

  telling->graph = graph;
  telling->aliases = g_memdup2 (aliases, n_aliases * sizeof *aliases);
  telling->n_aliases = n_aliases;
  telling->words = cmz_set_words (n_aliases);
  telling->sets = g_new (guint64, (gsize) graph->n_nodes * telling->words);

  /* Each word of the sets is first filled in a separate column, because one column fits in the
   * cache and the whole table does not. */
  for (guint word = 0; word < telling->words; word++)
    {
      g_autofree guint64 *column = g_new0 (guint64, graph->n_nodes);

      for (guint alias = 64 * word; alias < MIN (n_aliases, 64 * (word + 1)); alias++)
        mark (telling, alias, column, 1);
      for (gsize node = 0; node < graph->n_nodes; node++)
        telling->sets[node * telling->words + word] = column[node];
    }
  return telling;
}

void
cmz_telling_free (CmzTelling *telling)
{
  g_free (telling->aliases);
  g_free (telling->sets);
  g_free (telling);
}

void
cmz_telling_replace (CmzTelling *telling, guint alias, const CmzMap *map)
{
  g_return_if_fail (alias < telling->n_aliases);

  telling->aliases[alias] = map;
  mark (telling, alias, telling->sets + alias / 64, telling->words);
}

guint
cmz_telling_find_zero (const CmzTelling *telling, const CmzMoves *moves)
{
  guint node = CMZ_START_NODE;
  guint steps = 0;
  CmzSet in;

  cmz_set_copy (in, telling->tellable, CMZ_MAX_SET_WORDS);
  while (steps < moves->len && !cmz_set_is_empty (in, telling->words))
    {
      node = telling->graph->nodes[node].next[moves->data[steps++]];
      cmz_set_subtract (in, in, cmz_telling_at (telling, node), telling->words);
    }
  return steps;
}
