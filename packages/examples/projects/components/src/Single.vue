<template>
  <p>{{ claim("a", "b") }}</p>
</template>

<script setup lang="ts">
function assign(taskId: string, teamId: string): string {
  // TODO(typerung): handle "draft"
  return taskId + teamId;
}
function claim(taskId: string, teamId: string): string {
  return assign(teamId, taskId);
}
</script>
