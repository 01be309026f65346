// Command flows takes every way into and round a function that Go has, and prints what came of it.
package main

import (
	"fmt"
	"go/format"
	"runtime"
)

func main() {
	fmt.Println(nested(40), tangled(27, false), tangled(27, true), deep(20_000))
	fmt.Println(recovered(0), recovered(1), recovered(2), recovered(3), yielding())
	source, err := format.Source([]byte("package p\nfunc f(a,b int)int{for{switch{case a>b:return a*b}}}"))
	fmt.Println(string(source), err)
}

// nested has loops without calls, inside one that is resumed.
func nested(n int) (sum int) {
rows:
	for i := range n {
		runtime.Gosched()
		for j := range n {
			for k := j; k > 0; k /= 2 {
				switch {
				case i*j == 221:
					continue rows
				case i+j+k > 100:
					break rows
				}
				sum += i ^ k
			}
		}
	}
	return sum
}

// tangled has a cycle with two ways in, inside a loop.
//
//go:noinline
func tangled(n int, startsLate bool) (steps int) {
	for i := 1; i < n; i++ {
		x := i
		if startsLate {
			goto halve
		}
	triple:
		x, steps = 3*x+1, steps+100
	halve:
		if x%2 == 0 {
			x, steps = x/2, steps+1
			goto halve
		}
		if x > 1 {
			goto triple
		}
	}
	return steps
}

// deep outgrows its stack many times, and has it scanned.
func deep(n int) int {
	if n == 0 {
		runtime.GC()
		return 0
	}
	return deep(n-1) + len(make([]byte, n%70))
}

//go:noinline
func recovered(kind int) (result string) {
	for i := range 2 {
		defer func() { result += fmt.Sprint(i, recover() != nil, " ") }()
	}
	var nothing *int
	for i := range 5 {
		switch {
		case i < 3:
		case kind == 0:
			panic("asked for")
		case kind == 1:
			return fmt.Sprint(*nothing)
		case kind == 2:
			return fmt.Sprint(make([]int, kind)[i])
		}
	}
	return "calm "
}

func yielding() (sum int) {
	evens, odds := make(chan int), make(chan int)
	for first, out := range []chan int{evens, odds} {
		go func() {
			for i := first; i < 1000; i += 2 {
				out <- i
			}
		}()
	}
	for range 1000 {
		select {
		case i := <-evens:
			sum += i
		case i := <-odds:
			sum -= 3 * i
		}
	}
	return sum
}
