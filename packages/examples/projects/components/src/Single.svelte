<p>{claim("a", "b")} {path} {JSON.stringify(saved)}</p>

<script lang="ts">
  export let layout: string;
  function assign(taskId: string, teamId: string): string {
    // TODO(typerung): handle "draft"
    return taskId + teamId;
  }
  function claim(taskId: string, teamId: string): string {
    return assign(teamId, taskId);
  }
  function save(): { ok: true } | { ok: false; error: Error } {
    return { ok: true };
  }
  $: path = layout === "compact" ? ((orderId: string) => orderId)("1") : "";
  $: saved = save();
</script>
