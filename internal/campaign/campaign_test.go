package campaign

import (
	"bufio"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/settings"
	"gonum.org/v1/gonum/stat"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func among(people int, adviser string, k, seed int) *Campaign {
	names := make([]string, people)
	for i := range names {
		names[i] = strconv.Itoa(i)
	}
	learner := Learner{Agent: adviser, K: k, Seed: uint32(seed), Parameters: agent.DefaultParameters()}
	return must(New(learner, names))
}

// playStage gives the campaign's advice to the simulator, and records the cascade as referrals.
func playStage(c *Campaign, net *world.Network) int {
	seeds, stage := must(c.Advise()), len(c.Stages)+1
	var nodes []int32
	for _, name := range seeds {
		nodes = append(nodes, int32(must(strconv.Atoi(name))))
	}
	net.Seek(stage)
	tree := cascade.NewSimulator(net).Run(nodes, cascade.StageCoins(net.World(), stage))
	var referrals []Referral
	for i, node := range tree.Nodes {
		if tree.Parent[i] >= 0 {
			referrals = append(referrals, Referral{fmt.Sprint(tree.Parent[i]), fmt.Sprint(node)})
		}
	}
	record := FromReferrals(seeds, referrals)
	if fmt.Sprint(record.Gains) != fmt.Sprint(tree.Gains) {
		panic(fmt.Sprintf("the referrals give %v, and the simulator %v", record.Gains, tree.Gains))
	}
	must(0, c.Record(record))
	return len(tree.Nodes)
}

// Each stage starts from a learner rebuilt from the record, as each command does.
func TestACampaignScoresAsItsAgentDoesInARun(t *testing.T) {
	if testing.Short() {
		t.Skip("takes some seconds")
	}
	const repeats = 40
	s := must(settings.Parse(settings.Values{"nodes": "120", "communities": "3", "k": "3", "stages": "40"}))
	for _, agent := range []string{"rsb", "scout", "ducb", "tracer", "recency"} {
		var differences, leads []float64
		s.Run.Agents = []string{agent, "random"}
		for repeat := range repeats {
			w := must(world.New(s.World, nil, repeat, nil))
			c, net, total := among(w.N(), agent, 3, repeat), must(w.NewNetwork(nil)), 0
			for range 40 {
				total += playStage(c, net)
			}
			played := must(run.Play(w, s.Run, nil))
			differences = append(differences, float64(total-played[0].Total(40)))
			leads = append(leads, float64(total-played[1].Total(40)))
		}
		inErrors := func(x []float64) float64 { return stat.Mean(x, nil) / stat.StdDev(x, nil) * math.Sqrt(repeats) }
		t.Logf("%s: %.0f from its run, %.0f above random", agent, stat.Mean(differences, nil), stat.Mean(leads, nil))
		if math.Abs(inErrors(differences)) > 3 || inErrors(leads) < 4 {
			t.Errorf("%s is %.1f standard errors from its run, and %.1f above random",
				agent, inErrors(differences), inErrors(leads))
		}
	}
}

func TestStatusTellsInfluenceFromLuck(t *testing.T) {
	const trials = 60
	status := func(trial, stages int, starGain float64) Status {
		c, random := among(40, "scout", 3, trial), rand.New(rand.NewPCG(1, uint64(trial)))
		for range stages {
			stage := Stage{Seeds: must(c.Advise())}
			for _, name := range stage.Seeds {
				gain := 1 + math.Floor(2*random.ExpFloat64())
				if name == "7" {
					gain += starGain
				}
				stage.Gains = append(stage.Gains, gain)
			}
			must(0, c.Record(stage))
		}
		return c.Status()
	}
	falseAlarms, found := 0, 0
	for trial := range trials {
		if !status(trial, 25, 0).TooEarly {
			falseAlarms++
		}
		if best := status(trial, 25, 15).Leaders[0]; best.StandsOut && best.Name == "7" {
			found++
		}
		if !status(trial, 3, 15).TooEarly {
			t.Fatal("three stages were enough")
		}
	}
	if falseAlarms > trials/20 || found < trials/3 {
		t.Fatalf("of %d campaigns, %d took luck for influence, and %d found the real thing", trials, falseAlarms, found)
	}
}

// Never regenerate this fixture: a new format version gets a new one beside it.
func TestVersion1OpensWhole(t *testing.T) {
	content := must(os.ReadFile("testdata/campaign-v1.json"))
	c := must(decode(content))
	s := c.Status()
	if s.Total != 7 || s.People != 4 || !slices.Equal(must(c.Advise()), []string{"Dee", "Lee, Jo"}) {
		t.Fatalf("%+v", s)
	}
	if string(c.encode()) != string(content) {
		t.Fatalf("it was written back as\n%s", c.encode())
	}
	for _, edit := range [][3]string{
		{`"version": 1`, `"version": 2, "novelty": 1`, "format version 2"},
		{`"k": 2`, `"k": 2, "program": "x"`, `unknown field "program"`},
		{`"k": 2,`, `"k": 2`, "line 6"},
		{`"gains":[3,1]`, `"gains":[9,1]`, "in stage 1, the gains are not those"},
		{`"gamma": 0.2`, `"gamma": 2`, "Gamma must be"},
		{`"k": 2`, `"k": "2"`, `line 5: "k" cannot hold this string`},
		{"]\n}", "", "cut short"},
	} {
		_, err := decode([]byte(strings.Replace(string(content), edit[0], edit[1], 1)))
		if err == nil || !strings.Contains(err.Error(), edit[2]) {
			t.Errorf("%s: %v", edit[1], err)
		}
	}
}

func TestAKillAtAnyMomentLosesNoFinishedRecord(t *testing.T) {
	const variable = "CAMPAIGN_TO_FILL"
	record := func(c *Campaign) error { return c.Record(Stage{Seeds: []string{"1"}, Gains: []float64{1}}) }
	if path := os.Getenv(variable); path != "" {
		for range 10_000 {
			must(0, Update(t.Context(), path, record))
			fmt.Println("recorded")
		}
		return
	}
	path := filepath.Join(t.TempDir(), "c.json")
	must(0, Create(t.Context(), path, among(2000, "rsb", 1, 1)))
	for round := range 15 {
		before := len(must(Load(path)).Stages)
		child := exec.Command(os.Args[0], "-test.run", t.Name())
		child.Env = append(os.Environ(), variable+"="+path)
		lines := bufio.NewScanner(must(child.StdoutPipe()))
		must(0, child.Start())
		finished := 0
		for lines.Scan() {
			finished++
			if finished == 1 {
				time.Sleep(time.Duration(round) * 400 * time.Microsecond)
				must(0, child.Process.Kill())
			}
		}
		_ = child.Wait()
		if added := len(must(Load(path)).Stages) - before; finished == 0 || added < finished || added > finished+1 {
			t.Fatalf("%d records were finished, and %d kept", finished, added)
		}
	}
}
