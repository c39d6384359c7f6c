/*
 * A car with three zones and a central computer: which controllers does it need, and what runs where?
 * All figures are invented.
 */
system ZonalVehicle
timeUnit us
reserve 10%    // every rule must still hold when the software has grown by a tenth

// WCETs are those of a Basic. A faster type divides them by its speed.
ecuType Basic { cost 8.50 memory 512KiB maxLoad 80% }
ecuType Zone { cost 19 cores 2 speed 2 memory 4MiB maxLoad 80% }
ecuType Computer { cost 74.90 cores 4 speed 8 memory 512MiB scheduler edf }

subsystem Front { maxEcus 2 count Computer 0..0 }
subsystem Rear { maxEcus 3 count Computer 0..0 }
subsystem Cabin { maxEcus 2 count Computer 0..0 }
subsystem Central { maxEcus 2 }    // on both buses, so it is their gateway

bus can Chassis { connects Front, Central, Rear bitRate 500k dataRate 2M maxLoad 60% }    // CAN FD
bus can Body { connects Central, Cabin bitRate 125k maxLoad 60% }    // classic CAN

// Traffic of bought-in parts. Allot puts its messages between these identifiers.
frame AirbagStatus on Chassis { id 0x050 period 10ms deadline 2ms size 8 classic }
frame YawRate on Chassis { id 0x0A0 period 5ms size 16 }
frame InverterStatus on Chassis { id 0x120 period 10ms size 32 }
frame RadarTracks on Chassis { id 0x200 period 20ms jitter 1ms size 64 }
frame TyrePressure on Chassis { id 0x480 period 500ms size 8 classic }
frame KeyFob on Body { id 0x100 period 50ms deadline 10ms size 4 }
frame SeatOccupancy on Body { id 0x240 period 100ms size 2 }
frame RainSensor on Body { id 0x310 period 100ms size 3 }
frame Diagnostics on Body { id 0x7DF period 200ms size 8 }

// Brake by wire
task BrakePedal { period 5ms wcet 400 memory 32KiB on Front }
task WheelSpeedFront { period 5ms wcet 500 jitter 200 memory 32KiB on Front }
task WheelSpeedRear { period 5ms wcet 500 jitter 200 memory 32KiB on Rear }
task BrakeControl { period 5ms wcet 2400 memory 256KiB }
task BrakeMonitor { period 10ms wcet 2ms memory 128KiB }
task BrakeFront { period 5ms deadline 2ms wcet 700 memory 64KiB on Front }
task BrakeRear { period 5ms deadline 2ms wcet 700 memory 64KiB on Rear }
task StabilityControl { period 10ms wcet 5ms memory 384KiB }

// Steering
task SteeringAngle { period 5ms wcet 300 memory 32KiB on Front }
task SteeringControl { period 5ms wcet 1600 memory 192KiB on Front }
task SteeringBackup { period 5ms wcet 1600 memory 192KiB on Front }
task SteeringMotor { period 1ms wcet 400 memory 64KiB on Front }

// Driver assistance
task Camera { period 40ms wcet Computer: 18ms memory 96MiB on Central }
task ObjectDetection { period 40ms wcet Computer: 30ms memory 192MiB }
task SensorFusion { period 20ms wcet Computer: 9ms memory 64MiB }
task LaneKeeping { period 20ms wcet 24ms memory 2MiB let }
task EmergencyBraking { period 20ms wcet 12ms memory 1MiB }
task ParkingSensors { period 50ms wcet 4ms memory 64KiB on Rear }

// Drive and battery
task AcceleratorPedal { period 10ms wcet 400 memory 32KiB on Front }
task TorqueControl { period 10ms wcet 3ms memory 256KiB }
task MotorControl { period 2ms wcet 900 memory 128KiB on Rear }
task CellMonitor { period 20ms wcet 3ms memory 128KiB on Rear }
task BatteryState { period 100ms wcet 22ms memory 512KiB }
task Charging { period 100ms wcet 6ms memory 128KiB on Rear }
task Cooling { period 200ms wcet 12ms memory 96KiB }

// Body and comfort
task DoorLocks { period 50ms wcet 2ms memory 48KiB on Cabin }
task Windows { period 10ms wcet 1200 memory 48KiB on Cabin }
task Seats { period 50ms wcet 3ms memory 48KiB on Cabin }
task Climate { period 100ms wcet 14ms memory 160KiB on Cabin }
task LightSwitch { period 20ms wcet 500 memory 16KiB on Cabin }
task Headlights { period 20ms wcet 1500 memory 64KiB on Front }
task TailLights { period 20ms wcet 600 memory 32KiB on Rear }
task Wipers { period 50ms wcet 1500 memory 32KiB on Front }
task Instruments { period 40ms wcet Computer: 12ms memory 48MiB }
task FaultLog { period 100ms deadline 200ms wcet 8ms section 600 memory 256KiB }    // writes flash

message PedalTravel from BrakePedal to BrakeControl, BrakeMonitor { size 4 }
message FrontSpeeds from WheelSpeedFront to BrakeControl, StabilityControl { size 8 }
message RearSpeeds from WheelSpeedRear to BrakeControl, StabilityControl { size 8 }
message BrakeForce from BrakeControl to BrakeFront, BrakeRear, BrakeMonitor { size 8 }
message WheelAngle from SteeringAngle to SteeringControl, SteeringBackup { size 4 }
message NewImage from Camera to ObjectDetection { size 8 }
message Objects from ObjectDetection to SensorFusion { size 8 }
message Surroundings from SensorFusion to LaneKeeping, EmergencyBraking { size 8 }
message SteeringRequest from LaneKeeping to SteeringControl { size 8 }
message BrakeRequest from EmergencyBraking to BrakeControl { size 4 }
message DriverWish from AcceleratorPedal to TorqueControl { size 2 }
message Torque from TorqueControl to MotorControl { size 6 }
message CellState from CellMonitor to BatteryState { size 8 }
message Charge from BatteryState to TorqueControl, Instruments, Climate { size 6 }
message LightRequest from LightSwitch to Headlights, TailLights { size 1 }
message DoorState from DoorLocks to Instruments { size 2 }

chain Braking { path BrakePedal -> PedalTravel -> BrakeControl -> BrakeForce -> BrakeRear deadline 25ms }
chain AutoBrake {
    path Camera -> NewImage -> ObjectDetection -> Objects -> SensorFusion -> Surroundings -> EmergencyBraking -> BrakeRequest -> BrakeControl
    deadline 230ms
}
chain Driving { path AcceleratorPedal -> DriverWish -> TorqueControl -> Torque -> MotorControl deadline 40ms }
chain Lights { path LightSwitch -> LightRequest -> TailLights deadline 100ms }

differentEcus SteeringControl, SteeringBackup    // one may fail
differentEcus BrakeControl, BrakeMonitor
sameEcu Camera, ObjectDetection    // images stay in shared memory

allocation Optimized {
    ecu Front1 in Front : Basic { SteeringBackup }
    ecu Front2 in Front : Zone { BrakePedal, SteeringMotor, WheelSpeedFront, SteeringAngle, SteeringControl, Headlights } { AcceleratorPedal, BrakeFront, BrakeMonitor, Wipers, Cooling }
    ecu Rear1 in Rear : Basic { BrakeRear, TailLights, WheelSpeedRear, CellMonitor, ParkingSensors, Charging }
    ecu Rear2 in Rear : Basic { MotorControl }
    ecu Cabin1 in Cabin : Basic { LightSwitch, Windows, DoorLocks, Seats, Climate }
    ecu Central1 in Central : Computer { BrakeControl, StabilityControl, TorqueControl, EmergencyBraking } { Camera, Instruments, FaultLog } { ObjectDetection, BatteryState } { SensorFusion, LaneKeeping }
    send PedalTravel on Chassis
    send FrontSpeeds on Chassis
    send RearSpeeds on Chassis
    send BrakeForce on Chassis
    send DriverWish on Chassis
    send Torque on Chassis
    send SteeringRequest on Chassis after TyrePressure
    send CellState on Chassis after TyrePressure
    send LightRequest on Chassis after TyrePressure
    send LightRequest on Body
    send DoorState on Body
    send Charge on Body
}
