<!-- A Windows service through WinSW. Not run in this project's tests; docs/install.md has the steps. -->
<service>
  <id>wearwatch</id>
  <name>wearwatch</name>
  <description>Checks ActiGraph files as they come back.</description>
  <executable>C:\wearwatch\venv\Scripts\python.exe</executable>
  <arguments>-m wearwatch serve --study C:\wearwatch\study</arguments>
  <env name="NUMBA_CACHE_DIR" value="C:\wearwatch\cache"/>
  <env name="PYTHONUTF8" value="1"/>
  <startmode>Automatic</startmode>
  <onfailure action="restart" delay="10 sec"/>
  <stoptimeout>30 sec</stoptimeout>
  <stopparentprocessfirst>true</stopparentprocessfirst>
  <log mode="roll-by-size"/>
</service>
