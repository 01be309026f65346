package main

import (
	"runtime/debug"
	"testing"
)

func TestVersionIsTheBuildsOrElseTheModules(t *testing.T) {
	for _, c := range []struct{ stamped, module, want string }{
		{"v1.2.0-3-gabc", "v1.2.0", "v1.2.0-3-gabc"},
		{"", "v1.2.0", "v1.2.0"},
		{"", "(devel)", "dev"},
		{"", "", "dev"},
	} {
		if got := versionOf(c.stamped, &debug.BuildInfo{Main: debug.Module{Version: c.module}}); got != c.want {
			t.Errorf("%+v gives %q", c, got)
		}
	}
	if got := versionOf("", nil); got != "dev" {
		t.Errorf("no build information gives %q", got)
	}
}
