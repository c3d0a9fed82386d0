/* Union-find: each item names another of its group, and the root names itself. */

#pragma once

#include <glib.h>

static inline guint
cmz_groups_find (guint32 *groups, guint item)
{
  while (groups[item] != item)
    {
      groups[item] = groups[groups[item]];
      item = groups[item];
    }
  return item;
}

/* Returns whether they were apart. */
static inline gboolean
cmz_groups_join (guint32 *groups, guint a, guint b)
{
  a = cmz_groups_find (groups, a);
  b = cmz_groups_find (groups, b);
  groups[MAX (a, b)] = MIN (a, b);
  return a != b;
}
