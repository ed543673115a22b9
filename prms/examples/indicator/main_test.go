package main

func Example() {
	main()
	// Output:
	// SP01 Breeding for Tomorrow: 0%
	//   AOW01 Market intelligence: 0%
	// Result 5002 adds 2 to "Lines released", whose target is 5
	// SP01 Breeding for Tomorrow: 10%
	//   AOW01 Market intelligence: 13.3%
}
