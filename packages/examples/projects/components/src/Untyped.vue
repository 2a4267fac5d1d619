<script setup>
const HOSTS = { eu: "eu.example", us: "us.example" };
console.log(HOSTS.eu);
</script>
