system Findings
timeUnit ms
ecuType Board { cost 7 }
subsystem Rack { maxEcus 1 }
task A { period 10 wcet 6 }
task B { period 10 wcet 6 }
allocation Late { ecu One in Rack : Board { A, B } }
allocation Half { ecu One in Rack : Board { A } }
