<template>
  <p>No script</p>
</template>
