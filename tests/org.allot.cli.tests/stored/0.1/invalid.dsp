system Invalid
task A { period 10 wcet 2 on Nowhere }
