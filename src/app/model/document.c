#include "src/app/model/document.h"

#include "maze/base/i18n.h"

/* The oldest undo steps are dropped once the maps that only they hold take this much memory. */
#define MAX_HISTORY_BYTES ((gsize) 256 << 20)
#define MAX_STEPS 2000

struct _CmzDocument
{
  GObject parent_instance;

  GPtrArray *states;
  guint current;
  gconstpointer gesture; /* the unfinished gesture that made the current state, or NULL */
  CmzChallenge *saved;   /* what the file holds; NULL if the work was never saved */
  char *path;
  const char *fingerprint;
  guint n_awaited;
};

G_DEFINE_FINAL_TYPE (CmzDocument, cmz_document, G_TYPE_OBJECT)

enum
{
  CHANGED,
  STATUS_CHANGED,
  STEPPED,
  SETTLED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
cmz_document_finalize (GObject *object)
{
  CmzDocument *self = CMZ_DOCUMENT (object);

  g_ptr_array_unref (self->states);
  g_clear_pointer (&self->saved, cmz_challenge_free);
  g_free (self->path);
  G_OBJECT_CLASS (cmz_document_parent_class)->finalize (object);
}

static void
cmz_document_class_init (CmzDocumentClass *klass)
{
  static const char *const names[N_SIGNALS] = {
    [CHANGED] = "changed",
    [STATUS_CHANGED] = "status-changed",
    [STEPPED] = "stepped",
    [SETTLED] = "settled",
  };

  G_OBJECT_CLASS (klass)->finalize = cmz_document_finalize;
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], CMZ_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
cmz_document_init (CmzDocument *self)
{
  g_autoptr (CmzMap) map = cmz_map_new (CMZ_DEFAULT_SIDE, CMZ_DEFAULT_SIDE);

  self->states = g_ptr_array_new_with_free_func ((GDestroyNotify) cmz_challenge_free);
  self->saved = cmz_challenge_new (map);
  g_ptr_array_add (self->states, cmz_challenge_copy (self->saved));
}

CmzDocument *
cmz_document_new (void)
{
  return g_object_new (CMZ_TYPE_DOCUMENT, NULL);
}

static void
move_to (CmzDocument *self, guint state, gconstpointer gesture)
{
  const gboolean is_new_step = gesture == NULL || gesture != self->gesture;

  self->current = state;
  self->gesture = gesture;
  if (is_new_step)
    g_signal_emit (self, signals[STEPPED], 0);
  g_signal_emit (self, signals[CHANGED], 0);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

static void
set_saved (CmzDocument *self, const CmzChallenge *challenge, CmzSource source)
{
  char *old = self->path;

  g_clear_pointer (&self->saved, cmz_challenge_free);
  self->saved = challenge != NULL ? cmz_challenge_copy (challenge) : NULL;
  self->path = g_strdup (source.path);
  self->fingerprint = source.fingerprint;
  g_free (old);
}

void
cmz_document_reset (CmzDocument *self, const CmzChallenge *challenge, CmzSource source,
                    gboolean modified)
{
  CmzChallenge *first = cmz_challenge_copy (challenge);

  /* A map from another format has no shared zone yet, so it gets the command line's default. */
  if (source.path != NULL && !g_str_has_suffix (source.path, ".comaze") && first->aliases->len == 0
      && first->min_steps == 0)
    first->min_steps = CMZ_DEFAULT_MIN_STEPS;
  set_saved (self, modified ? NULL : first, source);
  g_ptr_array_add (self->states, first);
  g_ptr_array_remove_range (self->states, 0, self->states->len - 1);
  move_to (self, 0, NULL);
}

const CmzChallenge *
cmz_document_get (CmzDocument *self)
{
  return self->states->pdata[self->current];
}

CmzChallenge *
cmz_document_copy (CmzDocument *self)
{
  return cmz_challenge_copy (cmz_document_get (self));
}

/* Estimates the bytes that an undo step keeps alive. Maps that only changed places count too. */
static gsize
weigh_step (const CmzChallenge *before, const CmzChallenge *after)
{
  gsize bytes = 0;

  for (guint number = 0; number <= before->aliases->len; number++)
    if (number > after->aliases->len
        || cmz_challenge_get_map (before, number) != cmz_challenge_get_map (after, number))
      bytes += cmz_challenge_get_map (before, number)->n_cells;
  return bytes;
}

static void
forget_oldest (GPtrArray *states)
{
  guint oldest = states->len - 1;

  for (gsize bytes = 0;
       oldest > 0 && bytes < MAX_HISTORY_BYTES && states->len - oldest <= MAX_STEPS; oldest--)
    bytes += weigh_step (states->pdata[oldest - 1], states->pdata[oldest]);
  g_ptr_array_remove_range (states, 0, oldest);
}

void
cmz_document_commit (CmzDocument *self, const CmzChallenge *challenge, gconstpointer gesture)
{
  g_return_if_fail (CMZ_IS_DOCUMENT (self) && challenge != NULL);

  if (cmz_challenge_equal (challenge, cmz_document_get (self)))
    return;

  const gboolean goes_on = gesture != NULL && gesture == self->gesture;
  g_ptr_array_set_size (self->states, (int) self->current + !goes_on);
  /* A gesture that comes back to where it began leaves no undo step. */
  if (goes_on && cmz_challenge_equal (challenge, self->states->pdata[self->states->len - 1]))
    gesture = NULL;
  else
    g_ptr_array_add (self->states, cmz_challenge_copy (challenge));
  if (!goes_on)
    forget_oldest (self->states);
  move_to (self, self->states->len - 1, gesture);
}

void
cmz_document_commit_map (CmzDocument *self, guint number, const CmzMap *map, gconstpointer gesture)
{
  g_autoptr (CmzChallenge) challenge = cmz_document_copy (self);

  cmz_challenge_set_map (challenge, number, map);
  cmz_document_commit (self, challenge, gesture);
}

void
cmz_document_commit_rules (CmzDocument *self, const CmzRules *rules, gconstpointer gesture)
{
  g_autoptr (CmzChallenge) challenge = cmz_document_copy (self);

  challenge->rules = *rules;
  cmz_document_commit (self, challenge, gesture);
}

void
cmz_document_end_gesture (CmzDocument *self)
{
  self->gesture = NULL;
}

gboolean
cmz_document_add_alias (CmzDocument *self, const CmzMap *map)
{
  g_autoptr (CmzChallenge) challenge = cmz_document_copy (self);
  g_autoptr (GPtrArray) maps = cmz_challenge_list_aliases (challenge);

  if (maps->len == CMZ_MAX_ALIASES || cmz_map_array_has (maps, map)
      || !cmz_challenge_check_size (challenge->real, NULL))
    return FALSE;
  cmz_challenge_add_alias (challenge, map);
  challenge->settings.count = challenge->aliases->len;
  cmz_document_commit (self, challenge, NULL);
  return TRUE;
}

void
cmz_document_remove_alias (CmzDocument *self, guint alias)
{
  g_autoptr (CmzChallenge) challenge = cmz_document_copy (self);

  g_array_remove_index (challenge->aliases, alias);
  challenge->settings.count = MAX (1, challenge->aliases->len);
  cmz_document_commit (self, challenge, NULL);
}

static gboolean
tell_if_settled (gpointer self)
{
  if (cmz_document_is_settled (self))
    g_signal_emit (self, signals[SETTLED], 0);
  return G_SOURCE_REMOVE;
}

/* The signal waits for the main loop, because a job is often dropped only to start a newer one. */
static void
on_awaited_gone (gpointer self)
{
  CMZ_DOCUMENT (self)->n_awaited--;
  g_idle_add_full (G_PRIORITY_DEFAULT, tell_if_settled, self, g_object_unref);
}

void
cmz_document_await (CmzDocument *self, CmzJob *job)
{
  self->n_awaited++;
  cmz_job_notify_gone (job, on_awaited_gone, g_object_ref (self));
}

gboolean
cmz_document_is_settled (CmzDocument *self)
{
  return self->n_awaited == 0;
}

gboolean
cmz_document_can_undo (CmzDocument *self)
{
  return self->current > 0;
}

gboolean
cmz_document_can_redo (CmzDocument *self)
{
  return self->current + 1 < self->states->len;
}

void
cmz_document_undo (CmzDocument *self)
{
  if (cmz_document_can_undo (self))
    move_to (self, self->current - 1, NULL);
}

void
cmz_document_redo (CmzDocument *self)
{
  if (cmz_document_can_redo (self))
    move_to (self, self->current + 1, NULL);
}

CmzSource
cmz_document_get_source (CmzDocument *self)
{
  return (CmzSource){ .path = self->path, .fingerprint = self->fingerprint };
}

const char *
cmz_document_get_path (CmzDocument *self)
{
  return self->path;
}

char *
cmz_document_get_name (CmzDocument *self)
{
  return self->path != NULL ? g_filename_display_basename (self->path) : g_strdup (_ ("Untitled"));
}

gboolean
cmz_document_is_modified (CmzDocument *self)
{
  return self->saved == NULL || !cmz_challenge_equal (self->saved, cmz_document_get (self));
}

void
cmz_document_mark_saved (CmzDocument *self, const CmzChallenge *challenge, CmzSource source)
{
  set_saved (self, challenge, source);
  cmz_document_end_gesture (self);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}
