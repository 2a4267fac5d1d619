<p>No script</p>
