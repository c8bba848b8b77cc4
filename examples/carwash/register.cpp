#include "bay.h"
#include "line.h"
#include "mainsimu.h"
#include "modeladm.h"
#include "till.h"

void MainSimulator::registerNewAtomics() {
  SingleModelAdm::Instance().registerAtomic(NewAtomicFunction<Line>(), "Line");
  SingleModelAdm::Instance().registerAtomic(NewAtomicFunction<Bay>(), "Bay");
  SingleModelAdm::Instance().registerAtomic(NewAtomicFunction<Till>(), "Till");
}
